# No linear bound proves this, so that the classes of the pair analysis and of transfers are loaded.
vars
    invalid shared owner
rules
    invalid >= 1 -> invalid' = invalid - 1, shared' = shared + owner + 1, owner' = 0;
    shared >= 1 -> invalid' = invalid + shared + owner - 1, shared' = 0, owner' = 1;
init
    invalid >= 1, shared = 0, owner = 0
target
    shared >= 1, owner >= 1
