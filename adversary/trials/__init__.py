"""The protocol of a search mode, and the parts that the modes and the driver share."""
