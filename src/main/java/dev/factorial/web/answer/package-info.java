/** A result as HTTP: formats, envelopes, validators, ranges and compression. */
@NullMarked
package dev.factorial.web.answer;

import org.jspecify.annotations.NullMarked;
