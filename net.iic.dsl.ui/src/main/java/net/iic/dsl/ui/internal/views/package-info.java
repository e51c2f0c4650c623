/**
 * What the three views share. Each follows the active editor through a {@code FollowedNet}, and computes through a
 * {@code BackgroundTask}. The trace explorer and the token game offer a {@code SelectedState} to the
 * {@code StateSelection}, and the diagram shows it. The package {@code trace} needs no display.
 */
package net.iic.dsl.ui.internal.views;
