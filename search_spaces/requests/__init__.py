"""Lists of a scenario's requests: the family, and the moves with which a search changes one."""
