package stromvkg.chassis.operations;

/** A method and a path pattern that a service answers. */
public record Route(String method, String pattern) {}
