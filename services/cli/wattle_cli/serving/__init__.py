"""`wattle up` and `wattle run`: a process that runs services, from its welcome to its exit."""
