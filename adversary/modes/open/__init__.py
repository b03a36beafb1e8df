"""Search all small instances, whatever their shape."""
