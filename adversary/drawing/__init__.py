"""Draw instances, pricings, blueprints and the progress of searches with Matplotlib."""
