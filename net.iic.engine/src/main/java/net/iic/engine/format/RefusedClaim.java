package net.iic.engine.format;

/**
 * A claim of a file that IIC cannot check, such as a temporal formula. It does not stop the file's other claims.
 *
 * @param name what the file calls the claim
 * @param reason where it stands and why it is refused; the message includes the name
 */
public record RefusedClaim(String name, Diagnostic reason) {
}
