"""The one runner of users' code, and the commands' ways of playing an instance with it."""
