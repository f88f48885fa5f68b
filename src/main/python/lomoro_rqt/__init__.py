"""An rqt panel for watching and commanding a fleet."""
