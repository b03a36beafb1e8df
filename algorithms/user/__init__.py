"""Playing a user's own class: the market that it sees, and the referee that holds it to the rules."""
