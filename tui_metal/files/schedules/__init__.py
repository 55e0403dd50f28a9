"""Spreadsheets of members: schedules, and the members table beside an export."""
