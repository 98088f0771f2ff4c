"""The page's Python side: it keeps a purchase's files, and says what the script is to draw."""
