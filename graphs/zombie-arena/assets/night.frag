// Lights the arena by moon and torch, and turns it red and unsteady when the hero is hurt.
uniform sampler2D texture;
uniform vec2 torch;      // in the window's pixels
uniform float aim;       // degrees
uniform float sinceShot; // seconds
uniform float sinceHurt; // seconds

const vec2 WINDOW = vec2(960.0, 540.0);

void main()
{
    vec2 at = gl_TexCoord[0].xy;
    vec2 outwards = at - 0.5;
    float edge = dot(outwards, outwards) * 2.0;
    float hurt = exp(-sinceHurt * 2.5);

    // A ripple runs outwards, and red parts from green and blue.
    at -= outwards * hurt * 0.012 * (1.0 + sin(edge * 24.0 - sinceHurt * 22.0));
    vec3 color = vec3(texture2D(texture, at - outwards * hurt * 0.025).r, texture2D(texture, at).gb);

    vec2 away = vec2(gl_FragCoord.x, WINDOW.y - gl_FragCoord.y) - torch;
    float range = length(away) + 0.001;
    float ahead = dot(away / range, vec2(cos(radians(aim)), sin(radians(aim))));
    float beam = smoothstep(0.82, 0.95, ahead) * (1.0 - smoothstep(60.0, 560.0, range));
    float glow = 1.0 - smoothstep(0.0, 190.0, range);
    float flash = exp(-sinceShot * 22.0) * (1.0 - smoothstep(0.0, 380.0, range));
    vec3 moon = vec3(0.66, 0.74, 0.98) * (1.0 - edge * 0.5);
    color *= moon + vec3(1.0, 0.72, 0.3) * (max(beam * 0.95, glow * 0.5) + flash * 0.45);

    gl_FragColor = vec4(mix(color, vec3(0.62, 0.03, 0.08), hurt * min(0.85, 0.08 + edge)), 1.0);
}
