"""One subcommand to a module, named as the module is. Heavy imports wait until it runs."""
