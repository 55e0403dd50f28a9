"""What a report holds of a frame, besides what it holds of any item."""
