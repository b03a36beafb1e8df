"""The searchers. Each decides, for one kind of family, where its trials start and how they descend."""
