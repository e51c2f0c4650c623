# Cooks share one oven. When the bell rings, all who wait go back to chopping.
vars
    chopping waiting baking oven bell
rules
    chopping >= 1 -> chopping' = chopping - 1, waiting' = waiting + 1;
    waiting >= 1, oven >= 1 -> waiting' = waiting - 1, oven' = oven - 1, baking' = baking + 1;
    baking >= 1, bell in [0, 2] ->
        baking' = baking - 1, oven' = 1, bell' = bell + 1,
        chopping' = chopping + waiting + 1, waiting' = 0;
    true -> bell' = 0;
init
    chopping >= 1, waiting = 0, baking = 0, oven = 1, bell = 0
target
    baking >= 2
    baking >= 1, oven >= 1
invariants
    baking = 1, oven = 1
