"""What more than one command does."""
