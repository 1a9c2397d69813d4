// Waves the vertices of a strip, more strongly away from its left edge, and shades the folds.
uniform float time;

void main()
{
    vec4 vertex = gl_Vertex;
    float phase = vertex.x / 28 - time * 4;
    vertex.y += sin(phase) * vertex.x / 22;
    gl_Position = gl_ModelViewProjectionMatrix * vertex;
    gl_TexCoord[0] = gl_TextureMatrix[0] * gl_MultiTexCoord0;
    gl_FrontColor = vec4(gl_Color.rgb * (0.8 + 0.2 * cos(phase)), 1);
}
