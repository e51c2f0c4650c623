/**
 * What the three views share. Each follows the active editor through a {@code FollowedNet}, and computes through a
 * {@code Background}. The trace explorer and the token game put a {@code Moment} on the {@code Stage}, which the
 * diagram shows. The packages {@code run} and {@code trace} need no display.
 */
package net.iic.dsl.ui.internal.views;
