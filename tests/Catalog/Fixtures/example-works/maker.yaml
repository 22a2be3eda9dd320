title: Example Works
