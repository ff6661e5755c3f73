"""What every run shares: its keywords, its progress and its executors."""
