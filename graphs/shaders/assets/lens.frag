// A post effect over the whole picture: a magnifying glass at a point, in pixels from the top left.
uniform sampler2D texture;
uniform vec2 size;
uniform vec2 center;

const float RADIUS = 64;

void main()
{
    // A render texture's coordinates run upwards, as in SFML.
    vec2 middle = vec2(center.x, size.y - center.y);
    vec2 away = gl_TexCoord[0].xy * size - middle;
    float reach = length(away) / RADIUS;
    if (reach < 1)
        away *= mix(0.45, 1, pow(reach, 4));
    vec3 color = texture2D(texture, (middle + away) / size).rgb;
    float rim = 1 - smoothstep(0.5, 2, abs(reach - 1) * RADIUS);
    gl_FragColor = vec4(mix(color, vec3(1), rim * 0.8), 1);
}
