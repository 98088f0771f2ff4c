"""What must hold before the claim that is ahead may be called the leader."""
