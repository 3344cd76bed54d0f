package dev.factorial.web.stream;

import dev.factorial.web.tomcat.AccountedProtocol;

/** @deprecated Use {@link AccountedProtocol}. */
@Deprecated
public final class StreamingProtocol extends AccountedProtocol {}
