/** Walks the elements of XML files, for the formats that are XML. */
package net.iic.engine.internal.format.xml;
