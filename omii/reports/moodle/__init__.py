"""Files for Moodle: questions as its XML, and grades for its gradebook."""
