"""What a search minimizes: an algorithm's ratio, or a bound on all algorithms."""
