# Too deep for IC3 alone, so that the classes of the forward searches are loaded.
vars
    stock arm held shipped
rules
    stock >= 1, arm >= 1 -> stock' = stock - 1, arm' = arm - 1, held' = held + 1;
    held >= 1 -> held' = held - 1, arm' = arm + 1, shipped' = shipped + 1;
init
    stock = 1000000, arm = 1, held = 0, shipped = 0
target
    shipped >= 1000000
