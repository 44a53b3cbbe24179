"""What whoever runs the service sees of it: health, metrics, and the log of requests and tasks."""
