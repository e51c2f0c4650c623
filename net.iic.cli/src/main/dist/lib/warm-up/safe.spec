vars
    clients free busy
rules
    clients >= 1, free >= 1 -> clients' = clients - 1, free' = free - 1, busy' = busy + 1;
    busy >= 1 -> busy' = busy - 1, clients' = clients + 1, free' = free + 1;
init
    clients >= 1, free = 2, busy = 0
target
    busy >= 3
