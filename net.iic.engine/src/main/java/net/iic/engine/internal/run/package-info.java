/** The scheduler that shares the cores among techniques, and the limits on time and memory that each keeps to. */
package net.iic.engine.internal.run;
