"""Make an instance as small and as plain as it can be while it keeps a property."""
