"""Where in one play the ratio was lost: event by event, or by groups of like vertices."""
