#version 300 es
// GLSL ES 3.00 works too. A vec2 input gets the texture coordinate.
precision highp float;

in vec2 uv;
uniform float time;
out vec4 color;

void main()
{
    vec2 at = uv * 6.0;
    float wave = sin(at.x + time) + sin(at.y * 1.3 - time) + sin(length(at - 3.0) * 2.0 - time * 2.0);
    color = vec4(0.55 + 0.45 * cos(wave * 1.2 + vec3(0.0, 1.4, 2.6)), 1.0);
}
