// Written as for SFML. The water, in the lowest third of the texture, sways.
uniform sampler2D texture;
uniform float time;

void main()
{
    vec2 at = gl_TexCoord[0].xy;
    float depth = max(at.y - 0.66, 0);
    at.x += sin(at.y * 90 + time * 4) * depth * 0.09;
    gl_FragColor = gl_Color * texture2D(texture, at);
}
