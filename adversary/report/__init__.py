"""Results for people: the leaderboard, its exports, plots and the HTML report."""
