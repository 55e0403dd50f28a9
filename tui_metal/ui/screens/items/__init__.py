"""The screens of one item: a member, a connection, a section."""
