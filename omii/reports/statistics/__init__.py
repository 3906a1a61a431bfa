"""What a test's attempts show: hard problems, common slips, the answers chosen and signs of copying."""
