"""Claims from data sheets."""
