# How many bad inputs were dropped for one cause.

string cause
int64 count
