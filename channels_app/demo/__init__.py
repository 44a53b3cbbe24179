"""What `thalweg serve --demo` adds: two accounts, and example projects at every stage of review."""
