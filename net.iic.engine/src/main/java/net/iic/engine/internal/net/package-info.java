/** A net as a well-structured system: its states, its rules read backwards and forwards, and its targets. */
package net.iic.engine.internal.net;
