// Prints the texture as dots, which are larger where it is brighter.
uniform sampler2D texture;
uniform float time;
uniform vec4 ink;

void main()
{
    vec2 cells = vec2(4, 3) * (10 + 3 * sin(time));
    vec2 at = gl_TexCoord[0].xy * cells;
    vec3 color = texture2D(texture, (floor(at) + 0.5) / cells).rgb;
    float radius = 0.12 + 0.45 * dot(color, vec3(0.3, 0.6, 0.1));
    float inside = 1 - smoothstep(radius - 0.08, radius + 0.08, length(fract(at) - 0.5));
    gl_FragColor = vec4(mix(vec3(0.05, 0.06, 0.12), ink.rgb, inside), 1);
}
