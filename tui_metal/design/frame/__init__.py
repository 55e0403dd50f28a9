"""A plane frame: from its nodes, bars and loads to checked and sized bars."""
