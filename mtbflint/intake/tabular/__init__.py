"""CSV and xlsx files as rows of cells, whatever the rows mean."""
