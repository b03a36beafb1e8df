"""Search the parameters of a family of instances or of blueprints."""
