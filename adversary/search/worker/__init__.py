"""What runs inside a trial: the task, and the descents that move its candidate."""
