"""The sample courses of `omii demo`. Their people are made up, and their names say so."""
