uniform sampler2D texture;
uniform vec4 tint;

void main()
{
    vec4 pixel = texture2D(texture, gl_TexCoord[0].xy);
    gl_FragColor = vec4(mix(pixel.rgb, tint.rgb, 0.5), pixel.a);
}
